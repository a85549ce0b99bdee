source [file join [file dirname [info script]] ../../parts/scripts/common.tcl]
source [file join [file dirname [info script]] ../../../../../../samples/scripts/folds.tcl]
set t 2

# A base of 100 by 60 with a wall of 30 along y = 60.
proc angle {} { start 100 60 2; fold {0 60 2} {0 1 0} {0 0 1} 100 2 90 30 }
proc shelf {} { set wall [angle]; fold {*}$wall 100 2 90 20 }

# On one axis: a bend that two windows cut in three, and two tabs.
start 140 60 2
fold {0 60 2} {0 1 0} {0 0 1} 80 2 90 30
remove 15 52 -1 10 20 14
remove 50 52 -1 10 20 14
foreach x {90 120} { fold "$x 60 2" {0 1 0} {0 0 1} 20 2 90 15 }
keep pieces-and-tabs

# One window through both bends and the wall between them.
shelf
remove 40 55 -1 20 20 50
keep window-through-two-bends

# A countersink from each side, a hole countersunk on both, a counterbore, a sunk L and O, a nut and a stud.
angle
hole {10 10 2} {0 0 -1} {6 0 4 1 4 2}
hole {25 10 0} {0 0 1} {8 0 4 2}
hole {40 10 2} {0 0 -1} {5 0 4 0.5 4 1.5 5 2}
hole {55 10 2} {0 0 -1} {8 0 8 0.5 4 0.5 4 1.5 8 1.5 8 2}
extruded {{10 25 1.8} {18 25 1.8} {18 27 1.8} {12 27 1.8} {12 37 1.8} {10 37 1.8}} {0 0 1}; cut
turned {30 31 1.8} {0 0 1} {8 0 12 0 12 1 8 1}; cut
polygon 70 30 2 6 5 3; add
drill {70 30 0} {0 0 1} 4 5
rod {88 30 2} {0 0 1} 4 10; add
keep unequal-skins

# A notch with a spline wall at each end of the bend.
angle
foreach {edge deep} {-1 9 101 91} {
    beziercurve curve 4 $edge 50 -1 $deep 50 -1 $deep 57 -1 $edge 59 -1
    mkedge bow curve
    polyline chord $edge 59 -1 $edge 50 -1
    wire outline bow chord; mkplane section outline; prism tool section 0 0 4; cut
}
keep spline-reliefs

# The bend and the wall cut off askew, square to the base.
angle
extruded {{100 44 -1} {80 64 -1} {70 74 -1} {110 74 -1} {110 44 -1}} {0 0 50}; cut
keep slanted-end

# A quarter of a cone between two flanges. The wall leans by atan(3/4).
proc leaning {} { uplevel #0 {polyline outline 10 0 0 40 0 40 41.6 0 38.8 11.6 0 -1.2 10 0 0; mkplane section outline} }
leaning; revol part section 0 0 0 0 0 1 90
leaning; prism tool section 0 -30 0; add
leaning; trotate section 0 0 0 0 0 1 90; prism tool section -30 0 0; add
keep conical-bend

# Stamped into the base: a dimple with a hole, a bead, a louver, a bridge and a half shear.
proc capsule {name x y z radius length} {
    uplevel #0 "profile section O [expr {$x - $radius}] $y $z D 0 1 C -$radius 90 L $length C -$radius 90"
    uplevel #0 "revol $name section $x $y $z 1 0 0 360"
}
proc raise {} { uplevel #0 { box below -500 -500 -100 1000 1000 101; bcut tool tool below }; add }
angle
turned {15 15 2} {0 0 1} {0 0 19.657 0 13.657 3 0 3}; add
turned {15 15 0} {0 0 1} {0 0 18 0 12 3 0 3}; cut
drill {15 15 0} {0 0 1} 5 6
capsule tool 40 12 -1 6 30; raise
capsule tool 40 12 -1 4 30; cut
capsule tool 15 40 0 6 20; box behind 0 40 -10 60 20 30; bcut tool tool behind; raise
capsule tool 15 40 0 4 20; bcut tool tool behind; cut
rod {88 12 2} {0 0 1} 8 1; add
drill {88 12 0} {0 0 1} 8 1
remove 55 34 0 30 10 2
set leg [fold {55 44 2} {1 0 0} {0 0 1} 10 1 90 2]
set span [fold_back {*}$leg 10 1 90 22]
set leg [fold {*}$span 10 1 90 2]
fold {85 34 2} {-1 0 0} {0 0 1} 10 1 90 2
remove 54 33 0 32 1 2
remove 54 44 0 32 1 2
keep stamped-forms

# A round gusset pressed across the bend.
angle
box room 0 0 0 100 64 34
rod {50 40 -8} {0 1 1} 10 50; bcommon tool tool room
copy tool gusset
box room 40 30 1 20 30 30; box upper 40 40 4 20 23 30; bfuse room room upper
rod {40 60 4} {1 0 0} 6 20; bfuse room room tool
bcommon tool gusset room; add
rod {50 40 -8} {0 1 1} 6 50; cut
keep gusset

# A tab that is longer than the window from which it is lanced.
start 100 60 2
remove 40 20 0 15 20 2
fold {40 38 2} {1 0 0} {0 0 1} 16 2 90 25
keep long-tab

# Two walls that are one piece at their corner.
start 100 60 2
fold {0 60 2} {0 1 0} {0 0 1} 100 2 90 30
fold {100 60 2} {1 0 0} {0 0 1} 60 2 90 30
block 100 62 10 4 2 24; add
block 102 60 10 2 2 24; add
keep closed-corner

# For a shop to query: holes near the bend and the edge, a short tight lip, and a tab with slits for reliefs.
angle
drill {30 56 0} {0 0 1} 4 2
drill {3 30 0} {0 0 1} 4 2
drill {50 30 0} {0 0 1} 4 2
fold {100 50 2} {1 0 0} {0 0 1} 40 0.5 90 2
remove 29.9 0 0 30.2 10 2
fold {60 10 2} {0 -1 0} {0 0 1} 30 2 90 20
keep queried

# Not sheet: a tray with even walls and round corners, and an angle with ribs.
proc tub {name x size z radius} {
    set mid [expr {$x + $size / 2.0}]
    set far [expr {$x + $size}]
    uplevel #0 "box $name $x $x $z $size $size [expr {25 - $z}]"
    foreach a [list $x $far] {
        lappend middles "$mid $a $z" "$a $mid $z"
        foreach b [list $x $far] { lappend middles "$a $b [expr {(25 + $z) / 2.0}]" }
    }
    round $name $radius $middles
}
tub part 0 80 0 6
tub tool 2 76 2 4; cut
keep molded-tray

angle
foreach x {20 78} {
    extruded "{$x 35 1} {$x 60 1} {$x 63 4} {$x 63 29}" {2 0 0}; add
}
keep ribbed-angle

# A sheet with a hollow post whose wall is as thick as the sheet.
start 60 40 2
round part 5 {{0 0 1} {60 0 1} {0 40 1} {60 40 1}}
turned {30 20 2} {0 0 1} {0 0 7.2 0 6.8 14 0 14}; add
drill {30 20 0} {0 0 1} 3 16
fold {10 40 2} {0 1 0} {0 0 1} 10 1 60 5
keep hollow-post

# A sheet with a lug that has no bend.
angle
block 20 0 2 10 2 2; add
keep lug

# Not sheet: an angle whose edges have one degree of draft.
angle
extruded {{0 -1 -1} {0.7 -1 39} {-1 -1 39} {-1 -1 -1}} {0 70 0}; cut
extruded {{100 -1 -1} {99.3 -1 39} {101 -1 39} {101 -1 -1}} {0 70 0}; cut
extruded {{-1 0 -1} {-1 0.7 39} {-1 -1 39} {-1 -1 -1}} {110 0 0}; cut
keep drafted-angle

# A sheet whose largest face is the top of an embossing.
start 100 100 2
fold {0 100 2} {0 1 0} {0 0 1} 100 2 90 15
turned {50 50 2} {0 0 1} {0 0 91.657 0 85.657 3 0 3}; add
turned {50 50 0} {0 0 1} {0 0 90 0 84 3 0 3}; cut
keep wide-embossing
