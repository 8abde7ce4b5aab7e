"""`report`: calculation sheets and handbooks."""
