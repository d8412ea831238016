/** The window as a whole: its menus, toolbar, tabs and files, and the columns that the panes are placed in. */
@NullMarked
package io.joinlens.app.window;

import org.jspecify.annotations.NullMarked;
