# Parts on which the base and its features are easy to confuse.
source [file join [file dirname [info script]] common.tcl]

start 50 30 20
set bevels {}
foreach edge [explode part e] { lappend bevels $edge 2 }
chamf part part {*}$bevels
keep chamfered-block

start 50 30 20
set rounds {}
foreach edge [explode part e] { lappend rounds 3 $edge }
blend part part {*}$rounds
keep rounded-block

rod {0 0 0} {0 0 1} 60 8
copy tool part
foreach angle {20 140 260} { block 12 -5 8 12 10 4; trotate tool 0 0 0 0 0 1 $angle; add }
drill {0 0 0} {0 0 1} 10 8
keep pads-on-a-disc

start 80 50 10
rod {25 10 10} {0 0 1} 24 8; copy tool boss; block 0 0 0 80 50 30; bcommon tool tool boss; add
block 62 20 10 18 14 6; add
keep bosses-at-the-outline

start 70 30 30
hole {0 15 15} {1 0 0} [drilled 8 0 20]
hole {70 15 15} {-1 0 0} [drilled 8 0 20]
keep facing-blind-holes

start 40 24 24
rod {40 0 12} {0 1 0} 24 24; add
rod {0 12 12} {-1 0 0} 18 20; add
remove 14 6 0 40 12 24
hole {40 0 12} {0 1 0} {14 0 14 2 10 2 10 24}
drill {22 0 12} {0 1 0} 4 24
keep fork

start 90 50 6
remove 38 0 0 14 8 6
remove 38 42 0 14 8 6
foreach x {0 90} { drill "$x 25 0" {0 0 1} 12 6 }
keep twin-notches

start 90 60 10
rod {35 30 10} {0 0 1} 36 30; add
remove 29 0 20 12 60 10
drill {75 30 0} {0 0 1} 8 10
keep hub-with-passage
