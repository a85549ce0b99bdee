# A gearbox shaft: bearing seats, a collar, a circlip groove, a keyway, a flat, and a drilled end.
source [file join [file dirname [info script]] shapes.tcl]

turned {0 0 0} {1 0 0} {
    0 0  18 0  20 1  20 30  25 30  25 36  23 36  23 38  25 38  25 85
    34 85  34 95  25 95  25 115  18 115  18 139  16 140  0 140
}
copy tool part
round part 1.5 {{85 0 12.5} {95 0 12.5}}

obround 51 0 8.5 22 8 10
cut
block 120 -10 7 20 20 5
cut
hole {0 0 0} {1 0 0} "9 0 [drilled 6.8 1.1 18]"

save_part shaft
