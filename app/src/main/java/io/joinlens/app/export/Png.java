package io.joinlens.app.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;

/** A picture of a part of the window. */
public final class Png {
    /** Twice the screen's size stays sharp on a slide. */
    private static final double SCALE = 2;

    private Png() {}

    /** Takes the picture now, on the JavaFX thread. Any thread may call the answer, which encodes it. */
    public static Callable<byte[]> of(Node node) {
        SnapshotParameters enlarged = new SnapshotParameters();
        enlarged.setTransform(Transform.scale(SCALE, SCALE));
        return of(node.snapshot(enlarged, null));
    }

    public static Callable<byte[]> of(Image picture) {
        return () -> encode(picture);
    }

    private static byte[] encode(Image picture) throws IOException {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
