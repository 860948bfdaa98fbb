/** What a command found, as plain values: its JSON, sentences, tables and charts. */
@NullMarked
package org.fairpool.reports.result;

import org.jspecify.annotations.NullMarked;
