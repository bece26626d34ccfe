# Introduction

## Working with text

%<concept:strings>
