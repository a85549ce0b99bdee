# Helpers for sheet metal parts, whose thickness is the variable `t`. Source shapes.tcl first.

# Returns a + k b.
proc along {a k b} { lmap x $a y $b { expr {$x + $k * $y} } }

proc cross {a b} {
    lassign $a ax ay az
    lassign $b bx by bz
    list [expr {$ay * $bz - $az * $by}] [expr {$az * $bx - $ax * $bz}] [expr {$ax * $by - $ay * $bx}]
}

# Adds a bend and its flange at an edge. The edge starts at `at`, on the skin whose normal is `up`, and runs along
# out x up. The sheet leaves it along `out` and folds toward `up`. Returns at, out and up for the flange's far edge.
proc fold {at out up width radius degrees length} {
    global t
    set axis [cross $out $up]
    set center [along $at $radius $up]
    set cos [expr {cos($degrees * acos(-1) / 180)}]
    set sin [expr {sin($degrees * acos(-1) / 180)}]
    set next_out [along [along {0 0 0} $cos $out] $sin $up]
    set next_up [along [along {0 0 0} $cos $up] [expr {-$sin}] $out]
    set next [along $center [expr {-$radius}] $next_up]
    set edge [list $at [along $at $width $axis] [along [along $at $width $axis] -$t $up] [along $at -$t $up]]
    uplevel #0 "polyline outline [join $edge] $at; mkplane section outline; revol tool section $center $axis $degrees"
    add
    set far [along $next $width $axis]
    extruded [list $next $far [along $far -$t $next_up] [along $next -$t $next_up]] [along {0 0 0} $length $next_out]
    add
    list [along $next $length $next_out] $next_out $next_up
}

# As `fold`, but away from `up`.
proc fold_back {at out up width radius degrees length} {
    global t
    set other [along [along $at -$t $up] $width [cross $out $up]]
    fold $other $out [along {0 0 0} -1 $up] $width $radius $degrees $length
}
