module com.example.plans {
    requires io.joinlens.engine;
    requires io.joinlens.planviewer;
}
