/** Makes vertices, edges and trimming curves follow the surfaces that have moved. */
@NullMarked
package dev.fairseam.heal.rebuild;

import org.jspecify.annotations.NullMarked;
