source [file join [file dirname [info script]] common.tcl]

start 200 60 30
polygon 20 30 22 6 [expr {10 / cos(acos(-1) / 6)}] 8; cut
polyline lower 42 17 20 68 17 20 68 43 20 42 43 20 42 17 20
polyline upper 40 15 30 70 15 30 70 45 30 40 45 30 40 15 30
thrusections tool 1 1 lower upper; cut
remove 80 10 24 40 40 6
rod {90 30 24} {0 0 1} 8 4; add
drill {110 30 24} {0 0 -1} 5 10
extruded {{130 10 25} {160 10 25} {160 20 25} {140 20 25} {140 50 25} {130 50 25}} {0 0 5}; cut
remove 170 10 26 20 40 4
remove 170 10 18 20 15 8
keep pockets

start 60 50 20
block 10 10 8 40 30 30
round tool 5 {{10 10 23} {50 10 23} {10 40 23} {50 40 23}}
round tool 2 {{30 10 8}}
cut
round part 1 {{30 10 20}}
keep blended-pocket

start 60 50 20
extruded {{10 10 10} {10 38 10} {10 40 12} {10 40 20} {10 10 20}} {40 0 0}; cut
keep bevelled-pocket

start 100 60 15
obround 15 15 0 1 10 15; cut
obround 40 15 9 25 8 6; cut
obround -10 45 10 30 12 5; cut
block 70 35 11 40 16 20
round tool 4 {{90 35 11} {90 51 11}}
cut
keep rounded-slots

start 50 110 30
extruded {{0 15 30} {0 15 22} {0 10 22} {0 10 14} {0 30 14} {0 30 22} {0 25 22} {0 25 30}} {50 0 0}; cut
extruded {{0 45 30} {0 40 22} {0 60 22} {0 55 30}} {50 0 0}; cut
extruded {{0 70 30} {0 76 22} {0 82 30}} {50 0 0}; cut
drill {0 97 30} {1 0 0} 10 50
keep slot-sections

start 60 60 20
remove 0 25 14 60 10 6
remove 22 0 14 16 60 6
keep plus-slots

start 100 80 40
remove 0 0 32 20 15 8
extruded {{100 0 34} {100 20 34} {75 0 34}} {0 0 6}; cut
drill {0 80 40} {0 0 -1} 30 5
extruded {{0 0 0} {10 0 0} {18 80 0} {0 80 0}} {0 0 7}; cut
extruded {{100 0 0} {100 80 0} {92 80 0} {80 40 0} {92 0 0}} {0 0 9}; cut
keep steps

start 100 60 30
polygon 30 30 10 6 14 20; cut
remove 27 0 5 6 60 25
remove 55 15 20 30 30 10
drill {85 30 0} {0 0 1} 12 30
extruded {{0 20 0} {0 26 8} {0 32 0}} {100 0 0}; cut
keep crossing-cuts

start 100 50 15
block 10 15 15 12 20 10; add
block 30 15 15 12 20 10; add
turned {75 25 15} {0 0 -1} {20 0 30 0 30 4 20 4}; cut
keep false-slots

start 80 40 20
extruded {{30 0 20} {60 0 20} {60 0 12}} {0 15 0}; cut
keep ramp

start 100 60 40
extruded {{0 0 20} {20 0 20} {30 60 20} {0 60 20}} {0 0 20}; cut
extruded {{19 24 30} {31 22 30} {32 28 30} {20 30 30}} {0 0 10}; cut
remove 75 0 20 25 60 20
extruded {{75 0 25} {68 0 30} {75 0 35}} {0 60 0}; cut
keep slots-in-steps

start 80 60 30
remove 0 0 15 80 25 15
extruded {{0 25 22} {8 25 22} {14 42.5 22} {8 60 22} {0 60 22}} {0 0 8}; cut
keep step-on-a-ridge

start 60 40 30
extruded {{-10 15 16} {-10 25 16} {-10 25 50} {-10 15 50}} {80 0 8}; cut
remove 0 0 10 20 40 20
keep askew-slot

start 40 40 10
polygon 20 20 0 6 12 10
round tool 3 {{32 20 5}}
cut
keep hexagon-one-radius

start 56 56 20
for {set i 6} {$i < 50} {incr i 10} { remove $i 0 8 4 56 12; remove 0 $i 8 56 4 12 }
keep slot-grid

start 66 40 20
for {set i 6} {$i < 60} {incr i 10} { remove $i 0 4 4 40 16 }
remove 0 15 12 66 10 8
keep notched-fins

start 36 36 20
for {set i 6} {$i < 30} {incr i 10} { remove $i 0 8 4 36 12; remove 0 $i 12 36 4 8 }
keep slots-of-two-depths
