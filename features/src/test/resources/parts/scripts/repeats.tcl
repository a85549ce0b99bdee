# Parts whose detail repeats: letters, teeth and threads.
source [file join [file dirname [info script]] common.tcl]
set turn [expr {2 * acos(-1)}]

# Makes `tool` by sweeping upward a closed run of strokes at a height. A stroke is `line`, `arc` (by way of one point)
# or `spline` (by way of its control points), and starts where the one before ended.
proc stroked {x y z height from strokes} {
    global tool
    set at [list [expr {$x + [lindex $from 0]}] [expr {$y + [lindex $from 1]}] $z]
    foreach stroke $strokes {
        set points [list $at]
        foreach {dx dy} [lrange $stroke 1 end] { lappend points [list [expr {$x + $dx}] [expr {$y + $dy}] $z] }
        set at [lindex $points end]
        lappend edges [set edge stroke[llength [lappend edges]]]
        switch [lindex $stroke 0] {
            line { polyline $edge {*}[join $points] }
            arc {
                foreach name {first middle last} point $points { point $name {*}$point }
                # The command reports an error even when it has made the arc.
                catch { gcarc curve cir first middle last }
                mkedge $edge curve
            }
            spline {
                set count [llength $points]
                bsplinecurve curve [expr {$count - 1}] 2 0 $count 1 $count {*}[join $points " 1 "] 1
                mkedge $edge curve
            }
        }
    }
    wire outline {*}$edges
    mkplane section outline
    prism tool section 0 0 $height
}

# Each letter is 8 high: where it starts, and its strokes.
set letters {
    L {{0 0} {{line 5 0} {line 5 1.2} {line 1.2 1.2} {line 1.2 8} {line 0 8} {line 0 0}}}
    T {{1.9 0} {{line 3.1 0} {line 3.1 6.8} {line 5 6.8} {line 5 8} {line 0 8} {line 0 6.8} {line 1.9 6.8} {line 1.9 0}}}
    I {{0 0} {{line 1.2 0} {line 1.2 8} {line 0 8} {line 0 0}}}
    D {{0 0} {{line 1.5 0} {arc 5.5 4 1.5 8} {line 0 8} {line 0 0}}}
    O {{3 0} {{spline 7 0 7 8 3 8} {spline -1 8 -1 0 3 0}}}
    S {{0 0} {{spline 7 0 6.5 4 3 4.6} {spline 0.5 5 0.5 6.8 5 6.8} {line 5 8}
              {spline -1.5 8 -1 4 2.5 3.4} {spline 5 3 5 1.2 0 1.2} {line 0 0}}}
    U {{0 8} {{line 0 2.5} {arc 2.5 0 5 2.5} {line 5 8} {line 3.8 8} {line 3.8 2.5} {arc 2.5 1.2 1.2 2.5}
              {line 1.2 8} {line 0 8}}}
}
set counters {
    D {{1.2 1.2} {{line 1.5 1.2} {arc 4.3 4 1.5 6.8} {line 1.2 6.8} {line 1.2 1.2}}}
    O {{3 1.2} {{spline 5.4 1.2 5.4 6.8 3 6.8} {spline 0.6 6.8 0.6 1.2 3 1.2}}}
}

# Cuts or adds a text, given as each letter with its place along x.
proc lettering {operation y z height text} {
    global letters counters tool letter
    foreach {name x} $text {
        stroked $x $y $z $height {*}[dict get $letters $name]
        if {[dict exists $counters $name]} {
            copy tool letter
            stroked $x $y $z $height {*}[dict get $counters $name]
            bcut tool letter tool
        }
        $operation
    }
}

start 70 44 8
lettering cut 30 7.6 0.4 {S 8 O 15 L 22.5 I 29 D 32}
lettering add 6 8 0.6 {O 40 U 47.5 T 54}
drill {60 34 0} {0 0 1} 6 8
keep lettering

# Makes `tool` a ring of teeth about z. A tooth's corners are each a stroke, then radii and shares of the pitch.
proc toothed {count z height tooth} {
    global turn
    for {set i 0} {$i < $count} {incr i} {
        foreach corner $tooth {
            set stroke [lindex $corner 0]
            foreach {radius share} [lrange $corner 1 end] {
                set angle [expr {$turn * ($i + $share) / $count}]
                lappend stroke [expr {$radius * cos($angle)}] [expr {$radius * sin($angle)}]
            }
            lappend strokes $stroke
        }
    }
    stroked 0 0 $z $height [lrange [lindex $strokes end] end-1 end] $strokes
}

toothed 14 0 8 {{spline 14 -0.3 16 -0.11} {arc 16 0 16 0.11} {spline 14 0.3 11.5 0.31} {arc 11.5 0.5 11.5 0.69}}
copy tool part
rod {0 0 8} {0 0 1} 18 6; add
drill {0 0 0} {0 0 1} 8 14
keep spur-gear

rod {0 0 0} {0 0 1} 36 20
copy tool part
toothed 10 0 20 {{line 11 -0.18} {arc 11 0 11 0.18} {line 9 0.28} {arc 9 0.5 9 0.72}}; cut
keep internal-spline

toothed 30 0 10 {{line 10 0} {line 9.2 0.5}}
copy tool part
rod {0 0 10} {0 0 1} 8 15; add
keep straight-knurl

# Makes `tool` a right-hand ridge about z. Its section lists a radius and a height for each corner, and each side of it
# sweeps one face: a cubic spline with 24 spans a turn, which is within a ten-thousandth of the helix.
proc ridge {pitch turns section} {
    global tool turn
    set spans [expr {24 * $turns}]
    set step [expr {$turn / 24}]
    for {set i 0} {$i < $spans + 7} {incr i} { lappend knots $i 1 }
    set corners [concat $section [lrange $section 0 1]]
    for {set side 0} {$side < [llength $section]} {incr side 2} {
        set poles {}
        foreach {radius z} [lrange $corners $side $side+3] {
            set reach [expr {3.0 * $radius / (2 + cos($step))}]
            for {set i -1} {$i <= $spans + 1} {incr i} {
                lappend poles [expr {$reach * cos($i * $step)}] [expr {$reach * sin($i * $step)}]
                lappend poles [expr {$z + $pitch * $i / 24.0}] 1
            }
        }
        bsplinesurf flank 3 [expr {$spans + 7}] {*}$knots 1 2 0 2 1 2 {*}$poles
        segsur flank 3 [expr {$spans + 3}] 0 1
        mkface side$side flank
        lappend faces side$side
    }
    foreach rise [list 0 [expr {$pitch * $turns}]] {
        polyline outline {*}[join [lmap {radius z} $corners { list $radius 0 [expr {$z + $rise}] }]]
        mkplane end$rise outline
        lappend faces end$rise
    }
    sewing skin 1e-6 {*}$faces
    ssolid skin tool
}

# Merging faces does not end on a helix, and these parts have none to merge.
proc unifysamedom {args} {}

turned {0 0 0} {0 0 1} {0 0 12 0 12 8 9 8 9 12 20 12 20 17 0 17}
copy tool part
ridge 2 6 {4.917 -2.25 6.15 -2.9619 6.15 -1.0381 4.917 -1.75}; trotate tool 0 0 0 0 0 1 70; cut
keep outside-thread

block -12 -12 0 24 24 8
copy tool part
ridge 2 6 {6 -2.125 6 -1.875 4.7675 -1.1634 4.7675 -2.8366}; trotate tool 0 0 0 0 0 1 70; cut
drill {0 0 0} {0 0 1} 9.835 8
keep inside-thread
