# A hydraulic manifold: a gallery with two ports drilled into it, a seal groove, a valve seat and mounting holes.
source [file join [file dirname [info script]] shapes.tcl]

extruded {{2 0 0} {98 0 0} {100 2 0} {100 58 0} {98 60 0} {2 60 0} {0 58 0} {0 2 0}} {0 0 40}
copy tool part

# The gallery, and the ports that cross it.
hole {0 30 18} {1 0 0} "18 0 18 10 [drilled 12 10 80]"
hole {30 30 40} {0 0 -1} {8 0 8 22}
hole {68 30 40} {0 0 -1} {12 0 8 2 8 22}

# An O-ring groove round the first port.
turned {30 30 40} {0 0 -1} {14 0 20 0 20 2 14 2}
cut

# A recess for a name plate, and a blind hole for a dowel.
block 35 0 12 30 1.5 16
round tool 3 {{35 0.75 12} {65 0.75 12} {35 0.75 28} {65 0.75 28}}
cut
hole {50 50 40} {0 0 -1} [drilled 4 0 8]

foreach x {10 90} {
    foreach y {10 50} { hole "$x $y 40" {0 0 -1} {11 0 11 7 6.6 7 6.6 40} }
}

save_part manifold
