// Stands for the plugins among the dashboard's resources. Each page is answered with its own.
