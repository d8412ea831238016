package io.joinlens.engine.script.orm;

import io.joinlens.engine.script.value.Args;
import io.joinlens.engine.script.value.Errors;
import io.joinlens.engine.script.value.PyModule;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@code django.utils.timezone}, with {@code USE_TZ} on and the connection's zone as the current one. */
record TimezoneFunctions(Clock clock) {
    void addTo(PyModule module) {
        module.function("now()", args -> now())
                .function("get_current_timezone()", args -> clock.getZone())
                .function("get_default_timezone()", args -> clock.getZone())
                .function("is_aware(value)", args -> args.get(0) instanceof OffsetDateTime)
                .function("is_naive(value)", args -> !(args.get(0) instanceof OffsetDateTime))
                .function("localtime(value?, timezone?)", this::local)
                .function("localdate(value?, timezone?)", args -> local(args).toLocalDate())
                .function("make_naive(value, timezone?)", args -> local(args).toLocalDateTime())
                .function("make_aware(value, timezone?)", this::aware);
    }

    private OffsetDateTime now() {
        return OffsetDateTime.ofInstant(clock.instant(), ZoneOffset.UTC);
    }

    private OffsetDateTime local(Args args) {
        if (args.get(0) instanceof LocalDateTime) {
            throw Errors.value("This datetime has no time zone. Give it one with timezone.make_aware().");
        }
        OffsetDateTime moment = args.has(0) ? args.as(0, OffsetDateTime.class, "a datetime") : now();
        return moment.atZoneSameInstant(zone(args)).toOffsetDateTime();
    }

    private OffsetDateTime aware(Args args) {
        if (args.get(0) instanceof OffsetDateTime) {
            throw Errors.value("This datetime has a time zone already.");
        }
        return args.as(0, LocalDateTime.class, "a datetime").atZone(zone(args)).toOffsetDateTime();
    }

    private ZoneId zone(Args args) {
        return args.has(1) ? args.as(1, ZoneId.class, "a time zone") : clock.getZone();
    }
}
