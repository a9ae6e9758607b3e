/** What the views keep with a workflow, and its way to a picture. */
@NullMarked
package org.axibie.nodes.view;

import org.jspecify.annotations.NullMarked;
