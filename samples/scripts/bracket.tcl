# A motor bracket: an angle with a bolt circle in its upright, and a foot that is pocketed, slotted and stepped.
source [file join [file dirname [info script]] shapes.tcl]

extruded {{0 0 0} {0 80 0} {0 80 70} {0 68 70} {0 68 14} {0 0 14}} {120 0 0}
copy tool part
round part 5 {{60 68 14}}
round part 8 {{0 74 70} {120 74 70}}

# The motor's spigot and its six screws.
hole {60 68 44} {0 1 0} {22 0 22 12}
for {set i 0} {$i < 6} {incr i} {
    set angle [expr {$i * acos(-1) / 3}]
    hole "[expr {60 + 18 * cos($angle)}] 68 [expr {44 + 18 * sin($angle)}]" {0 1 0} {5 0 5 12}
}

# A pocket with a drain.
block 40 28 8 40 24 6
round tool 4 {{40 28 11} {80 28 11} {40 52 11} {80 52 11}}
cut
hole {60 40 8} {0 0 -1} {8 0 8 8}

# Two cap screws hold the foot down.
foreach x {18 102} { hole "$x 40 14" {0 0 -1} {15 0 15 6 9 6 9 14} }

# A step for a clamp along the front, and a slot for a locating key underneath.
block 0 0 9 120 10 5
cut
block 0 16 0 120 8 3
cut

save_part bracket
