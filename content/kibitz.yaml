title: Kibitz
description: Annotated games that readers can click through and print.
