"""The locating error of one operation. One description gives the drawing and the answer."""
