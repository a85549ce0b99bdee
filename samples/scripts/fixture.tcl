# A milling fixture: a T-slot for clamps, a nest with a free outline, a gusseted stop, and a relief with round corners.
source [file join [file dirname [info script]] shapes.tcl]

box part 0 0 0 140 90 30

# The stop along the back, and its two gussets.
block 0 78 30 140 12 25
add
foreach x {20 114} {
    extruded [list "$x 78 30" "$x 62 30" "$x 78 50"] {6 0 0}
    add
}

extruded {{0 12 30} {0 12 23} {0 8 23} {0 8 15} {0 26 15} {0 26 23} {0 22 23} {0 22 30}} {140 0 0}
cut

# The nest for the workpiece.
extruded {{40 34 22} {100 34 22} {100 48 22} {66 48 22} {66 68 22} {40 68 22}} {0 0 8}
round tool 4 {{40 34 26} {100 34 26} {100 48 26} {66 48 26} {66 68 26} {40 68 26}}
cut
hole {53 50 22} {0 0 -1} {8 0 8 22}

# Reliefs for the hold-down clamps at both ends, and a finger groove underneath.
extruded {{-5 36 12} {14 40 12} {14 52 12} {-5 56 12}} {0 0 18}
round tool 4 {{14 40 21} {14 52 21}}
cut
extruded {{145 36 12} {126 40 12} {126 52 12} {145 56 12}} {0 0 18}
round tool 4 {{126 40 21} {126 52 21}}
cut
hole {70 0 0} {0 1 0} {12 0 12 90}

foreach x {40 60 80 100} { hole "$x 90 45" {0 -1 0} {11 0 6.6 2.2 6.6 12} }

save_part fixture
