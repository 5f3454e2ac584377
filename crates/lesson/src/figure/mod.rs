pub struct Figure;
