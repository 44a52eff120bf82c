package org.claimgate.engine.office;

import java.io.IOException;
import java.io.OutputStream;
import org.claimgate.engine.pack.ResponseSink;

/** Files that leave an office. They go only if the work ends well, and then once, in the order in which they were closed. */
public interface Post {

    /** An enrolled partner's mailbox, for files that answer none of its submissions. Names are used as they are given. */
    ResponseSink to(String partner);

    /** Starts a file that is submitted under the same pack and usage, as if the partner had sent it. */
    OutputStream submit(String partner, String fileName) throws IOException;
}
