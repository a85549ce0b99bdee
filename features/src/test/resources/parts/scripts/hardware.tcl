# Turned hardware: a socket screw, a cup with a notch in its rim, and a toothed pulley.
source [file join [file dirname [info script]] common.tcl]

proc spun {outline} {
    turned {0 0 0} {0 0 1} $outline
    uplevel #0 { copy tool part }
}

spun {0 0 4.2 0 5 0.4 5 16 8.5 16 8.5 20.5 7.5 21 0 21}
polygon 0 0 16 6 2.3094 6; copy tool hexagon
turned {0 0 0} {0 0 1} {0 17 4.8 18.4 4.8 22 0 22}; bcommon tool tool hexagon; cut
hole {0 0 21} {0 0 -1} {4.62 0 3.9 0.36}
keep socket-screw

spun {0 0 40 0 40 25 44 25 44 28 36 28 36 3 12 3 12 10 0 10}
drill {0 0 0} {0 0 1} 6 10
remove -5 15 15 10 10 13
keep notched-cup

spun {0 0 16 0 16 7 12.2 7 12.2 14.5 16 14.5 16 16 0 16}
for {set i 0} {$i < 20} {incr i} {
    rod {5.9 0 7} {0 0 1} 1.1 7.5; trotate tool 0 0 0 0 0 1 [expr {$i * 18 + 5}]; cut
}
drill {0 0 0} {0 0 1} 5 16
keep pulley
