package io.joinlens.engine.lesson;

/** A file of a course: a lesson, or the reason why it is none. */
public sealed interface LessonFile {
    /** The file's name, without its folder. */
    String name();

    /** A file that follows the format. Whether its code does what it says is for {@link LessonCheck} to find. */
    record Sound(String name, Lesson lesson) implements LessonFile {}

    /** A file that could not be read as a lesson. */
    record Broken(String name, Fault fault) implements LessonFile {}
}
