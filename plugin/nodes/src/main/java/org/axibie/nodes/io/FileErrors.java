package org.axibie.nodes.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts failures of the file system into words. */
public final class FileErrors {
    private FileErrors() {}

    /** The whole message for a file that could not be written. */
    public static String cannotWrite(Object file, IOException failure) {
        return "Cannot write " + file + ": " + reason(failure) + ".";
    }

    /** The cause alone, since the message of many such exceptions is just the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return String.valueOf(failure instanceof FileSystemException e ? e.getReason() : failure.getMessage());
    }
}
