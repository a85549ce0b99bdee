# Helpers for the sample parts. Each works on the shape called `part`; lengths are millimeters.
pload MODELING XSDRAW

# Subtracts, or adds, the shape called `tool`.
proc cut {} { uplevel #0 { bcut part part tool } }
proc add {} { uplevel #0 { bfuse part part tool } }

# Makes `tool` a box from a corner and three sizes.
proc block {x y z dx dy dz} { uplevel #0 [list box tool $x $y $z $dx $dy $dz] }

# Makes `tool` by sweeping a polygon, given as a list of points, along a vector.
proc extruded {points vector} {
    uplevel #0 "polyline outline [join $points] [lindex $points 0]; mkplane section outline; prism tool section $vector"
}

# Makes `tool` by turning an outline about an axis. The outline lists a diameter and a depth for each corner.
proc turned {origin axis outline} {
    lassign $axis ax ay az
    set side [expr {abs($ax) > 0.5 ? "0 0 -1" : "-1 0 0"}]
    foreach {diameter depth} $outline {
        set point {}
        foreach o $origin a $axis s $side { lappend point [expr {$o + $a * $depth + $s * $diameter / 2.0}] }
        lappend points $point
    }
    uplevel #0 "polyline outline [join $points] [lindex $points 0]; mkplane section outline"
    uplevel #0 "revol tool section $origin $axis 360"
}

# Cuts a hole whose wall is a list of diameters and depths. It ends flat unless its last diameter is 0.
proc hole {origin axis wall} {
    set floor [expr {[lindex $wall end-1] == 0 ? "" : "0 [lindex $wall end]"}]
    turned $origin $axis "0 0 $wall $floor"
    cut
}

# Returns the wall of a drilled hole with a 118 degree point, from one depth to another.
proc drilled {diameter from to} {
    return "$diameter $from $diameter $to 0 [expr {$to + $diameter / 2.0 / tan(59 * acos(-1) / 180)}]"
}

# Makes `tool` a slot with round ends along x, from the center of one end, and upwards from there.
proc obround {x y z between width height} {
    set r [expr {$width / 2.0}]
    uplevel #0 "profile section O $x [expr {$y - $r}] $z X $between C $r 180 L $between C $r 180"
    uplevel #0 "prism tool section 0 0 $height"
}

# Rounds those edges of a shape whose middles are at the given points.
proc round {shape radius middles} {
    foreach edge [uplevel #0 explode $shape e] {
        uplevel #0 "mkcurve curve $edge; bounds curve first last; cvalue curve (first+last)/2 px py pz"
        lassign [uplevel #0 {list [dval px] [dval py] [dval pz]}] px py pz
        foreach middle $middles {
            lassign $middle x y z
            if {abs($px - $x) + abs($py - $y) + abs($pz - $z) < 1e-6} { lappend chosen $radius $edge }
        }
    }
    if {[llength $chosen] != 2 * [llength $middles]} { error "an edge to round is missing" }
    uplevel #0 "blend $shape $shape $chosen"
}

# Writes `part` to ../NAME.step, with a header that is the same on every machine and day.
proc save_part {name} {
    uplevel #0 { unifysamedom part part; explode part so; copy part_1 part }
    if {![string match "*seems to be valid*" [uplevel #0 checkshape part]]} { error "$name is not valid" }
    set path [file join [file dirname [info script]] .. $name.step]
    param write.surfacecurve.mode Off
    uplevel #0 [list testwritestep $path part]
    set file [open $path]
    set text [read $file]
    close $file
    regsub {FILE_NAME\([^;]*;} $text \
        "FILE_NAME('$name.step','2026-01-01T00:00:00',(''),(''),'Open CASCADE','Facegraph samples','');" text
    regsub -all {'Open CASCADE STEP translator[^']*'} $text "'$name'" text
    set file [open $path w]
    puts -nonewline $file $text
    close $file
}
