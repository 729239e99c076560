package dev.tickwork.cli.scene;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.SceneContent;
import dev.tickwork.core.SceneSource;
import dev.tickwork.scenes.UnityScene;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists a file's objects. They are built but never woken, so none of the user's callbacks runs. */
@Command(name = "show", description = "Print a scene's objects, and what could not be brought over.")
final class ShowCommand implements Callable<Integer> {
    @Mixin
    SceneInput input = new SceneInput();

    @Mixin
    LayerNames layers = new LayerNames();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "tree (the default), or tsv or json for every object's world position and bounds.")
    Format format = Format.TREE;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        try (UserClasses classes = input.classes) {
            input.warnOfUnseenPackages(spec.commandLine().getErr());
            Map<String, Integer> unknown = new TreeMap<>();
            if (input.isUnity()) {
                UnityScene scene = input.openUnity();
                show(scene, new Omissions(scene.report(), unknown));
            } else {
                // Once the user names classes, one that is still unknown is a mistake.
                Consumer<String> onUnknown = classes.isEmpty() ? name -> unknown.merge(name, 1, Integer::sum) : null;
                show(input.openOwn(onUnknown), new Omissions(null, unknown));
            }
        }
        return ExitCode.OK;
    }

    private void show(SceneSource source, Omissions omissions) throws IOException {
        SceneContent content = source.read(share -> {});
        try (GameLoop loop = GameLoop.create()) {
            layers.applyTo(loop);
            loop.scenes().load(SceneSource.of(source.name(), scene -> {
                content.build(scene);
                content.beforeAwake(scene);
                format.print(
                        scene.rootObjects(),
                        omissions,
                        spec.commandLine().getOut(),
                        spec.commandLine().getErr());
                scene.rootObjects().forEach(GameObject::destroyImmediate);
            }));
        }
    }
}
