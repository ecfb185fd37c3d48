raise ImportError("the module " + __name__ + " is not offered in Stepbook")
