// A page under a book's former name goes on to today's, with the member or the table that was asked for.
location.replace(document.getElementById("successor").href + location.hash);
