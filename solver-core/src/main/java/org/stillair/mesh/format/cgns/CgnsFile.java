package org.stillair.mesh.format.cgns;

import io.jhdf.HdfFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.stillair.input.InputException;
import org.stillair.input.InputFiles;

/** An open HDF5 file. Whatever the library throws at a damaged one becomes a plain error. */
final class CgnsFile implements AutoCloseable {
    /** The library maps a file; what is gzipped it must hold in one array. */
    private static final int LARGEST_GZIPPED = 1 << 30;

    private final Path path;
    private final HdfFile hdf;

    CgnsFile(Path path) {
        this.path = path;
        hdf = InputFiles.isGzipped(path) ? unpacked() : inTree(() -> new HdfFile(path));
    }

    CgnsNode root() {
        return new CgnsNode(this, hdf);
    }

    /** The most bytes that an array in this file can have. */
    long capacity(boolean compressed) {
        return hdf.size() * (compressed ? InputFiles.BEST_COMPRESSION : 1);
    }

    <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw error("the file is truncated, damaged, or not CGNS in HDF5 (" + e.getMessage() + ")");
        }
    }

    /** For a walk through the tree, whose entries are tiny unless damage has made a length absurd. */
    <T> T inTree(Supplier<T> call) {
        try {
            return guarded(call);
        } catch (OutOfMemoryError e) {
            throw error("an entry of the file's tree does not fit in memory; is the file damaged?");
        }
    }

    InputException error(String cause) {
        return new InputException(path.toString(), cause);
    }

    @Override
    public void close() {
        hdf.close();
    }

    private HdfFile unpacked() {
        byte[] bytes = InputFiles.head(path, LARGEST_GZIPPED);
        if (bytes.length == LARGEST_GZIPPED) {
            throw error("a CGNS file of over 1 GB cannot be read gzipped; unpack it with gunzip");
        }
        return guarded(() -> HdfFile.fromBytes(bytes));
    }
}
