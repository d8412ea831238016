package io.joinlens.engine.script.builtin;

import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.Members;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.PyType;
import io.joinlens.engine.script.value.Repr;
import java.util.HexFormat;
import java.util.UUID;

/** The module {@code uuid}. */
final class UuidModule {
    static final PyModule MODULE = new PyModule("uuid")
            .with(PyType.of("UUID(hex)", UUID.class, args -> parse(args.text(0))))
            .function("uuid4()", args -> UUID.randomUUID());

    static final Members<UUID> METHODS =
            new Members<>(UUID.class).property("hex", uuid -> uuid.toString().replace("-", ""));

    private UuidModule() {}

    private static UUID parse(String text) {
        String digits = text.replaceAll("urn:|uuid:|[-{}]", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            throw Errors.value(Repr.repr(text) + " is not a UUID, which has 32 hexadecimal digits.");
        }
        return new UUID(HexFormat.fromHexDigitsToLong(digits, 0, 16), HexFormat.fromHexDigitsToLong(digits, 16, 32));
    }
}
