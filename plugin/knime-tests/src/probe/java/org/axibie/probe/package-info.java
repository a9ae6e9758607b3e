/**
 * Tests that run inside KNIME, as a bundle of their own. They reach the nodes as KNIME's user interface does, through
 * the workflow manager, and compile only against a real installation.
 */
package org.axibie.probe;
