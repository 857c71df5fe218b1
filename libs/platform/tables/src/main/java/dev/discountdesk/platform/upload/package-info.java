/** Takes in a file over HTTP: the parameters that say how to read it, its turn, and the 400 that names its rows. */
package dev.discountdesk.platform.upload;
