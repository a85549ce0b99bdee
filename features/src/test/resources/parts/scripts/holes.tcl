source [file join [file dirname [info script]] common.tcl]

start 120 30 20
hole {15 15 20} {0 0 -1} {14 0 14 5 8 5 8 17 12 17 12 20}
hole {35 15 0} {0 0 1} {10 0 6 2 6 20}
hole {55 15 20} {0 0 -1} "16 0 16 0.5 [drilled 5 0.5 12]"
hole {80 15 20} {0 0 -1} {20 0 20 4 15 4 15 9 10 9 10 15}
hole {105 15 20} {0 0 -1} {9 0 7 1 7 19 9 20}
keep hole-stacks

start 60 40 30
drill {0 20 15} {1 0 0} 6 60
drill {30 20 0} {0 0 1} 16 30
keep cross-drilled

start 50 50 20
drill {25 25 0} {0 0 1} 20 20
remove 22 25 0 6 13 20
keep keyed-bore

start 50 20 30
rod {0 10 30} {1 0 0} 20 50; add
remove 8 0 10 34 20 40
drill {0 10 30} {1 0 0} 8 50
keep clevis

extruded {{0 0 0} {80 0 0} {80 0 15} {65 0 30} {0 0 30}} {0 40 0}
copy tool part
drill {10 20 -10} {1 0 2} 6 60
drill {72 20 40} {0 0 -1} 5 30
keep oblique-holes

rod {0 0 0} {0 0 1} 30 50
copy tool part
drill {20 0 35} {-1 0 0} 6 15
drill {0 -20 15} {0 1 0} 8 40
keep drilled-bar

start 70 30 10
rod {18 15 0} {0 0 1} 16 10; copy tool bore; block 12 0 0 12 30 10; bcommon tool tool bore; cut
rod {50 15 0} {0 0 1} 16 10; copy tool bore; block 30 0 0 26 30 10; bcommon tool tool bore; cut
keep d-bores

start 200 100 10
foreach x {10 25 40 55} { drill "$x 90 0" {0 0 1} 3 10 }
foreach x {10 30 50} { foreach y {10 25} { drill "$x $y 0" {0 0 1} 4 10 } }
foreach x {80 100} { foreach y {20 40} { drill "$x $y 0" {0 0 1} 5 10 } }
drill {160 50 0} {0 0 1} 30 10
foreach at {{185 50} {135 50} {160 75} {160 25}} { drill "$at 0" {0 0 1} 6 10 }
foreach {x depth} {80 3 95 5 110 7} { drill "$x 80 10" {0 0 -1} 7 $depth }
keep patterns

start 40 40 10
ptorus tool 30 10 90; trotate tool 0 0 0 1 0 0 90; trotate tool 0 0 0 0 0 1 180; ttranslate tool 50 20 20; add
rod {20 20 10} {0 0 1} 20 10; add
block 50 0 30 10 40 40; add
ptorus tool 30 7 90; trotate tool 0 0 0 1 0 0 90; trotate tool 0 0 0 0 0 1 180; ttranslate tool 50 20 20; cut
drill {20 20 0} {0 0 1} 14 20
drill {50 20 50} {1 0 0} 14 10
keep elbow
