package org.borderwave.station;

import org.jspecify.annotations.Nullable;

/** What saving a draft does to one cell. */
public sealed interface CellEdit {
    /** The cell whose coordination this edit voids, if it has any. */
    @Nullable
    RegisteredCell voided();

    /** Why, in words that everyone may read. */
    String cause();

    /** A new cell. */
    record Add(Station station, Cell parameters) implements CellEdit {
        @Override
        public @Nullable RegisteredCell voided() {
            return null;
        }

        @Override
        public String cause() {
            return "the cell was added";
        }
    }

    /** New parameters for a registered cell. */
    record Revise(RegisteredCell cell, Cell parameters, CellChange change) implements CellEdit {
        @Override
        public @Nullable RegisteredCell voided() {
            return change.voidsCoordination() ? cell : null;
        }

        @Override
        public String cause() {
            return "the " + change.voidingParameters() + " changed";
        }
    }

    /** The end of a cell. */
    record Withdraw(RegisteredCell cell) implements CellEdit {
        @Override
        public RegisteredCell voided() {
            return cell;
        }

        @Override
        public String cause() {
            return "the cell was withdrawn";
        }
    }
}
