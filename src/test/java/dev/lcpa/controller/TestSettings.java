package dev.lcpa.controller;

import dev.lcpa.api.HttpContract;
import java.nio.file.Path;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The example's settings: two tasks in two slices, RNTIs 17921 to 17924, and periods of 1 s. */
public final class TestSettings {
    public static final int FIRST_RNTI = 17_921;

    private static final JsonMapper JSON = new JsonMapper();

    private TestSettings() {}

    /** Each change is a pointer and its JSON text, or null to remove it. There is no port unless one is set. */
    public static Path write(Path folder, String... changes) {
        ObjectNode settings = (ObjectNode) JSON.readTree(Path.of("examples/controller/settings.json"));
        settings.remove("port");
        for (int i = 0; i < changes.length; i += 2) {
            settings = HttpContract.edited(settings, changes[i], changes[i + 1]);
        }
        Path file = folder.resolve("settings.json");
        JSON.writeValue(file, settings);
        return file;
    }
}
