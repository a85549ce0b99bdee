# A bearing cover: a plate with a bored boss, a hexagonal boss, a bolt circle and two adjusting slots.
source [file join [file dirname [info script]] shapes.tcl]

box part 0 0 0 140 90 10
round part 10 {{0 0 5} {140 0 5} {0 90 5} {140 90 5}}

turned {45 45 10} {0 0 1} {0 0 44 0 44 11 42 12 0 12}
add
hole {45 45 22} {0 0 -1} {32 0 32 10 20 10 20 22}
for {set i 0} {$i < 6} {incr i} {
    set angle [expr {$i * acos(-1) / 3}]
    hole "[expr {45 + 32 * cos($angle)}] [expr {45 + 32 * sin($angle)}] 10" {0 0 -1} {11 0 5.5 2.75 5.5 10}
    set corner [expr {17 / sqrt(3)}]
    lappend hexagon "[expr {110 + $corner * cos($angle)}] [expr {45 + $corner * sin($angle)}] 10"
}

# A hexagon for a spanner, drilled for a grease nipple.
extruded $hexagon {0 0 8}
add
hole {110 45 18} {0 0 -1} [drilled 5 0 12]

foreach y {15 75} {
    obround 102 $y 0 18 9 10
    cut
}

save_part cover
