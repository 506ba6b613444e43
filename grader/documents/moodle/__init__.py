"""An assignment as a Moodle question bank."""
