/** The grammar of Anki's search. It knows nothing of what the terms mean. */
@NullMarked
package dev.reprise.collection.search;

import org.jspecify.annotations.NullMarked;
