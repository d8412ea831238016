package io.joinlens.engine.python;

import java.util.List;

/** Python that uses every kind of node, and a way to compare trees without their spans. */
final class Samples {
    static final String EVERYTHING = """
            import a.b as c, d
            from ..e import (f as g, h,)
            from . import *
            type Pair[T: int, *Ts, **P] = tuple[T, *Ts]
            @decorate(1, *more, key=2, **rest)
            class A[T](Base, metaclass=M):  # comment
                "doc" 'string'
                x: int = 0x_ff + 1_000.5e-3j ** -2
                async def f(self, a, /, b=1, *c: int, d, e=None, **g) -> None:
                    global p, q
                    async with open(a) as f, lock:
                        await f.read()[1:2, ::3]
                    async for i, (j, *k) in z:
                        yield i
                    else:
                        x = yield from [y]
                    return lambda u, *, v=1: (u if v else not u), b'\\x00'
            while (n := next(it)) is not None and 1 < n <= 3 or n not in {1, *s}:
                n //= 2; continue
            if a: pass
            elif b:
                del a.b, c[0]
            else:
                assert ~a | b ^ c & d << 1, f"{a!r:>{w}} {b=} {{x}} {f'{c["k"]}'}" r'\\d'
            try:
                raise E from None
            except* (A, B) as e:
                break
            finally:
                x = y = [i for i in r if i async for j in i], {k: v for k, v in p}, {**m, 1: ...}, sum(i for i in ())
            match p, q:
                case [1 | -2, *rest] | {"k": v, **others} if v:
                    pass
                case Point(0, y=(a.b as c)), _:
                    match = case = type = 1
            """;

    private Samples() {}

    static String shape(List<Stmt> body) {
        return body.toString().replaceAll("Span\\[start=\\d+, end=\\d+]", "");
    }
}
