"""What a message is for: a question, small talk, a request about the last answer, or an order for another assistant."""
