"""For a course: lesson/ computes the data of the lesson, and grading/ has the exercises."""
