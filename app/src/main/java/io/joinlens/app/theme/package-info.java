/**
 * The look that all panes share: light and dark colours, fonts, text zoom, the colours of table aliases, and small
 * pieces such as banners and badges.
 */
@NullMarked
package io.joinlens.app.theme;

import org.jspecify.annotations.NullMarked;
