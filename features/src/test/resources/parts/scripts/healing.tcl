# Parts whose edge breaks and cuts are healed away.
source [file join [file dirname [info script]] common.tcl]

# The edges of `part` that lie wholly at a height.
proc level_edges {z} {
    lmap edge [uplevel #0 explode part e] {
        lassign [uplevel #0 bounding $edge -optimal] - - low - - high
        if {abs($low - $z) + abs($high - $z) > 1e-3} continue
        set edge
    }
}
proc bevel_level {z distance} { uplevel #0 chamf part part [join [lmap edge [level_edges $z] { list $edge $distance }]] }
proc round_level {z radius} { uplevel #0 blend part part [join [lmap edge [level_edges $z] { list $radius $edge }]] }

start 80 50 16
round part 8 {{0 0 8} {80 0 8} {0 50 8} {80 50 8}}
obround 30 25 10 20 14 6; cut
bevel_level 16 1
round_level 0 2
keep healing/chains-round-radii

rod {0 0 0} {0 0 1} 80 20
copy tool part
round_level 20 1.5
remove -50 -3 14 100 6 6
remove 12 -50 16 5 100 4
keep healing/rim-parted-by-slots

obround 0 0 0 50 30 15
copy tool part
remove -20 -20 11 26 40 4
keep healing/step-off-a-round-end
