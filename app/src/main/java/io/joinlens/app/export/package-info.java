/** What leaves the window as a file or for a spreadsheet: where it is saved, and the forms that several panes share. */
@NullMarked
package io.joinlens.app.export;

import org.jspecify.annotations.NullMarked;
