# Introduction

%{concept:functions}
