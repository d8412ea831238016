/** The tree and the diagram of models, fields and relations, from which a query is started and conditions are added. */
@NullMarked
package io.joinlens.app.models;

import org.jspecify.annotations.NullMarked;
