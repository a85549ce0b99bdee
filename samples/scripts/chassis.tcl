# A chassis of 1.5 mm sheet: a wall with a hem, a wall with a foot, two tabs with reliefs, a window through a bend,
# vents and countersunk holes.
source [file join [file dirname [info script]] shapes.tcl]
source [file join [file dirname [info script]] folds.tcl]

set t 1.5
box part 0 0 0 140 80 $t

set wall [fold {0 0 1.5} {-1 0 0} {0 0 1} 80 1.5 90 36]
fold {*}$wall 80 0.5 180 8
set wall [fold {140 80 1.5} {1 0 0} {0 0 1} 80 1.5 90 30]
fold_back {*}$wall 80 1.5 90 16

foreach x {20 96} {
    block [expr {$x - 1.5}] 0 0 27 3 $t
    cut
    fold "[expr {$x + 24}] 3 1.5" {0 -1 0} {0 0 1} 24 1.5 90 18
    hole "[expr {$x + 12}] 0 14" {0 1 0} {4.5 0 4.5 1.5}
}

block 126 28 -1 20 24 15
cut
foreach y {28 40 52} {
    obround 45 $y 0 40 5 $t
    cut
}
foreach at {{16 20} {16 66} {112 20} {112 66}} { hole "$at 1.5" {0 0 -1} {5.4 0 3.4 1 3.4 1.5} }
foreach y {14 66} { hole "153 $y 36" {0 0 -1} {5.5 0 5.5 1.5} }

save_part chassis
