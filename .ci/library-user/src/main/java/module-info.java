module example {
    requires dev.facegraph.features;
}
