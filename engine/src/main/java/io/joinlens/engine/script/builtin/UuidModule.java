package io.joinlens.engine.script.builtin;

import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.Members;
import io.joinlens.engine.script.value.Numbers;
import io.joinlens.engine.script.value.PyModule;
import io.joinlens.engine.script.value.PyType;
import io.joinlens.engine.script.value.Repr;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.UUID;

/** The module {@code uuid}. */
final class UuidModule {
    static final PyModule MODULE = new PyModule("uuid")
            .with(PyType.of("UUID(hex?, *, int?)", UUID.class, UuidModule::create))
            .function("uuid4()", args -> UUID.randomUUID());

    static final Members<UUID> METHODS = new Members<>(UUID.class)
            .property("hex", uuid -> uuid.toString().replace("-", ""))
            .property(
                    "int", uuid -> Numbers.narrow(new BigInteger(uuid.toString().replace("-", ""), 16)));

    private UuidModule() {}

    private static UUID create(Args args) {
        if (args.has(0) == args.has(1)) {
            throw Errors.type("UUID() takes either its hexadecimal text or int=.");
        } else if (args.has(0)) {
            return parse(args.text(0));
        }
        BigInteger number = Numbers.toBigInteger(args.get(1));
        if (number.signum() < 0 || number.bitLength() > 2 * Long.SIZE) {
            throw Errors.value("A UUID is a number of 128 bits.");
        }
        return new UUID(number.shiftRight(Long.SIZE).longValue(), number.longValue());
    }

    private static UUID parse(String text) {
        String digits = text.replaceAll("urn:|uuid:|[-{}]", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            throw Errors.value(Repr.repr(text) + " is not a UUID, which has 32 hexadecimal digits.");
        }
        return new UUID(HexFormat.fromHexDigitsToLong(digits, 0, 16), HexFormat.fromHexDigitsToLong(digits, 16, 32));
    }
}
