package dev.tickwork.world.store;

import com.carrotsearch.hppc.LongObjectHashMap;
import com.carrotsearch.hppc.cursors.ObjectCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Square cells in X and Z, each with the entities in it and the watches that reach it. Only cells in use exist. */
final class Grid {
    /** Places beyond this many cells from the origin share the outermost ones. */
    private static final int EDGE = 1 << 30;

    static final class Cell {
        final int column;
        final int row;
        final List<StoredEntity> entities = new ArrayList<>();

        /** Replaced rather than edited, since it is read at every move and seldom changes. */
        Watch[] watches = StoredEntity.NO_WATCHES;

        private Cell(int column, int row) {
            this.column = column;
            this.row = row;
        }
    }

    /** A rectangle of cells, bounds included. */
    record Span(int firstColumn, int firstRow, int lastColumn, int lastRow) {
        long cells() {
            return Math.max(0, (long) lastColumn - firstColumn + 1) * Math.max(0, (long) lastRow - firstRow + 1);
        }

        boolean contains(int column, int row) {
            return column >= firstColumn && column <= lastColumn && row >= firstRow && row <= lastRow;
        }
    }

    static final Span NOWHERE = new Span(0, 0, -1, -1);

    private final LongObjectHashMap<Cell> cells = new LongObjectHashMap<>();
    private final double size;

    Grid(double size) {
        this.size = size;
    }

    Span spanOf(Area area) {
        Span span = new Span(index(area.minX()), index(area.minZ()), index(area.maxX()), index(area.maxZ()));
        return span.cells() == 0 ? NOWHERE : span;
    }

    void place(StoredEntity entity) {
        int column = index(entity.x);
        int row = index(entity.z);
        if (entity.cell == null || entity.cell.column != column || entity.cell.row != row) {
            remove(entity);
            Cell cell = open(column, row);
            entity.cell = cell;
            entity.indexInCell = cell.entities.size();
            cell.entities.add(entity);
        }
    }

    void remove(StoredEntity entity) {
        Cell cell = entity.cell;
        if (cell != null) {
            StoredEntity last = cell.entities.remove(cell.entities.size() - 1);
            if (last != entity) {
                cell.entities.set(entity.indexInCell, last);
                last.indexInCell = entity.indexInCell;
            }
            entity.cell = null;
            closeIfUnused(cell);
        }
    }

    /** Takes a watch from the cells of one span to those of another, touching only the ones that differ. */
    void move(Watch watch, Span from, Span to) {
        for (int column = from.firstColumn(); column <= from.lastColumn(); column++) {
            for (int row = from.firstRow(); row <= from.lastRow(); row++) {
                if (!to.contains(column, row)) {
                    Cell cell = open(column, row);
                    cell.watches = watch.removedFrom(cell.watches);
                    closeIfUnused(cell);
                }
            }
        }
        for (int column = to.firstColumn(); column <= to.lastColumn(); column++) {
            for (int row = to.firstRow(); row <= to.lastRow(); row++) {
                if (!from.contains(column, row)) {
                    Cell cell = open(column, row);
                    cell.watches = watch.addedTo(cell.watches);
                }
            }
        }
    }

    /** Visits the entities of every cell that an area touches. */
    void forEachIn(Area area, Consumer<? super StoredEntity> visitor) {
        Span span = spanOf(area);
        if (span.cells() > cells.size()) {
            for (ObjectCursor<Cell> cursor : cells.values()) {
                if (span.contains(cursor.value.column, cursor.value.row)) {
                    cursor.value.entities.forEach(visitor);
                }
            }
            return;
        }
        for (int column = span.firstColumn(); column <= span.lastColumn(); column++) {
            for (int row = span.firstRow(); row <= span.lastRow(); row++) {
                Cell cell = cells.get(key(column, row));
                if (cell != null) {
                    cell.entities.forEach(visitor);
                }
            }
        }
    }

    private int index(double at) {
        return Math.max(-EDGE, Math.min(EDGE, (int) Math.floor(at / size)));
    }

    private Cell open(int column, int row) {
        Cell cell = cells.get(key(column, row));
        if (cell == null) {
            cell = new Cell(column, row);
            cells.put(key(column, row), cell);
        }
        return cell;
    }

    private void closeIfUnused(Cell cell) {
        if (cell.entities.isEmpty() && cell.watches.length == 0) {
            cells.remove(key(cell.column, cell.row));
        }
    }

    private static long key(int column, int row) {
        return ((long) column << Integer.SIZE) | Integer.toUnsignedLong(row);
    }
}
