package com.example.plans;

import io.joinlens.engine.api.JoinLens;
import io.joinlens.engine.api.QuerySet;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.Plans;
import io.joinlens.planviewer.PlanViewer;
import io.joinlens.planviewer.ShownPlan;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Prints a queryset's SQL and rows, and shows its plan in a window. With {@code --svg} it prints that picture and ends. */
public final class ShowPlan {
    private ShowPlan() {}

    public static void main(String[] arguments) {
        try (JoinLens lens = JoinLens.sample()) {
            QuerySet blogs = lens.objects("Blog")
                    .filter("entry__headline__contains", "Lennon")
                    .filter("entry__pub_date__year", 2008)
                    .orderBy("name");
            System.out.println(blogs.sql().orElseThrow());
            System.out.println(
                    blogs.list().stream().map(blog -> blog.get("name")).toList());

            Plan plan = Plans.readH2((String) lens.run(blogs + ".explain(analyze=True)"));
            Platform.startup(
                    () -> show(ShownPlan.of(plan, List.of()), List.of(arguments).contains("--svg")));
        }
    }

    private static void show(ShownPlan plan, boolean asSvg) {
        PlanViewer viewer = new PlanViewer();
        viewer.show(plan);
        Stage stage = new Stage();
        stage.setTitle("Plan");
        stage.setScene(new Scene(viewer, 1000, 640));
        stage.show();
        if (asSvg) {
            System.out.println(viewer.export(plan).svg());
            stage.close();
        }
    }
}
