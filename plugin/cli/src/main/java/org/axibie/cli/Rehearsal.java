package org.axibie.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs small commands after a build, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** The one argument is a small workflow. */
    public static void main(String[] arguments) throws IOException {
        Path targets = Files.createTempFile("axibie", ".csv");
        try {
            Files.writeString(targets, "x,y,z\n0,1,2\n");
            String sphere = "solve --curve sphere:radius=1 --tolerance 1e-4 ";
            rehearse(sphere + "--data exp(x)*sqrt(2+z) --panels 4 --modes 8 --targets", targets.toString());
            rehearse(sphere + "--equation helmholtz --wavenumber 1 --plane-wave 1,0,0 --targets", targets.toString());
            rehearse("solve --curve spheroid:a=0.5,c=1 --tolerance 1e-4 --data 1", "--flux");
            rehearse(sphere + "--panels 4 --modes 8 --exact-source 0,0.1,0.2", "--error");
            String echo = "solve --equation helmholtz --tolerance 1e-2 --backscatter 0:15:90 --curve ";
            rehearse(echo + "cylinder:radius=1,length=2 --condition neumann --wavenumber", "0.5");
            rehearse(
                    echo + "formula:r=sin(t),z=-cos(t),from=0,to=pi --condition transmission --density-ratio 2 "
                            + "--speed-ratio 2 --wavenumber",
                    "0.2:0.002:0.3");
            rehearse("run --set panels=4 --set modes=4", arguments[0]);
        } finally {
            Files.delete(targets);
        }
    }

    private static void rehearse(String words, String last) {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
        arguments.add(last);
        Main.run(arguments, OutputStream.nullOutputStream(), System.err);
    }
}
