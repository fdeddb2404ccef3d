smdd_layer(model)
